import { Fn as capture, It as parseSuite, Vn as describeStatus, Xr as UsageError, mn as toJUnit, t as runSuites } from "./core.js";
export { UsageError, capture, describeStatus, parseSuite, runSuites, toJUnit };
