/**
 * @fileoverview Globals that the linter does not know: the pages' libraries, and newer browser names.
 * @externs
 */

let htmx;
let uPlot;

let devicePixelRatio;
