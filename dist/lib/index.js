import { Bn as describeStatus, Ft as parseSuite, Pn as capture, Yr as UsageError, pn as toJUnit, t as runSuites } from "./core.js";
export { UsageError, capture, describeStatus, parseSuite, runSuites, toJUnit };
