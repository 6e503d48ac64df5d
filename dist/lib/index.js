import { An as capture, In as describeStatus, Ur as UsageError, jt as parseSuite, ln as toJUnit, t as runSuites } from "./core.js";
export { UsageError, capture, describeStatus, parseSuite, runSuites, toJUnit };
