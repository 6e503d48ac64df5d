import { An as capture, Hr as UsageError, In as describeStatus, jt as parseSuite, ln as toJUnit, t as runSuites } from "./core.js";
export { UsageError, capture, describeStatus, parseSuite, runSuites, toJUnit };
