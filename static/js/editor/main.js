/** Starts the editor. Each module listens for what concerns it as soon as it is loaded. */

import * as checker from "./checker.js";
import * as form from "./form.js";
import { definitionOf } from "./format.js";
import "./findings.js";
import "./help.js";
import "./keys.js";
import "./pasting.js";
import { find } from "./page.js";
import * as saver from "./saver.js";
import * as store from "./store.js";

saver.start();
checker.schedule();
checker.ask();

const { fields } = store.current();
const heading = fields.find(({ tag }) => definitionOf(tag)?.role === "authorized") ?? fields[0];
form.render({ field: heading.id });
// The focus brings a distant heading no further than the window's edge, with its variants unseen.
if (scrollY) form.rowOf(heading.id)?.scrollIntoView({ block: "center" });
find("#sheet").ariaBusy = "false";
