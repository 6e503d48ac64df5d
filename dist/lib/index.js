import { UsageError, capture, describeStatus, parseSuite, runSuites, toJUnit } from "./core.js";
export { UsageError, capture, describeStatus, parseSuite, runSuites, toJUnit };
