// Marking an exam: its zip and the scans go in; the gradebook and the marked pages come back.
import { failure, oversize, readText, save } from "../common/api.js";
import { checkbox, dropZone, fileButton, fold, labelled, numbered, primary, textInput } from "../common/controls.js";
import { capitalised, counted, fill, h, reveal } from "../common/dom.js";
import { Messages, sentence } from "../common/messages.js";
import { PICTURES, YAML } from "../common/settings.js";
import { table } from "../common/sheet.js";
import { Progress } from "./progress.js";

const INTRODUCTION =
  "Choose the zip that you downloaded when you set the exam, and the scans or photos, in any order. You get a gradebook, each student's marked pages, and a list of the pages to look at yourself.";
const CONTENTS =
  "The zip holds gradebook.csv, a marked PDF for each student, and a summary of the class's mistakes. Nothing is kept here once you leave the page.";
const COLUMNS = {
  paper: "Paper",
  student: "Student",
  id: "ID",
  marks: "Marks",
  marked_out_of: "Marked out of",
  available: "Available",
  review: "To review",
};
const KINDS = { "unread-span": "Partly unread" };

function gradebookOf([head, ...rows]) {
  const used = (key) => key === "marks" || rows.some((cells) => String(cells[head.indexOf(key)] ?? "") !== "");
  const keys = Object.keys(COLUMNS).filter(used);
  return table(
    keys.map((key) => COLUMNS[key]),
    rows.map((cells) => keys.map((key) => String(cells[head.indexOf(key)] ?? ""))),
  );
}

function reviewOf(review) {
  const cells = ({ answer, student, kind, source, reason }) => [
    answer,
    student,
    KINDS[kind] ?? capitalised(kind),
    [source && `${source}: `, sentence(reason)],
  ];
  return review.length
    ? table(["Answer", "Student", "What", "Why"], review.map(cells))
    : h("p", {}, "Every page was found and read.");
}

export class Marking {
  messages = new Messages();
  progress = new Progress();
  files = { exam: [], scans: [] };
  hints = false;
  corrections = textInput("", () => {}, { lines: 10, class: "source", wrap: "off", spellcheck: "false" });
  empty = h("div.sheet.empty", {}, h("h2", {}, "Mark a class from its scans"), h("p", {}, INTRODUCTION));
  result = h("div.desk", { hidden: true });

  constructor() {
    const choose = (key) => (files) => this.choose(key, files);
    const open = fileButton("Open corrections.yaml…", YAML, async ([file]) => {
      const reply = await readText(file);
      this.messages.show(reply);
      if (!reply.faults) this.corrections.value = reply.text;
    });
    open.className = "link";
    const form = h(
      "div.side",
      {},
      numbered(
        1,
        "The exam",
        dropZone(
          "Choose the exam's zip…",
          "with marking.yaml, if you have edited that",
          ".zip,.json,.yaml",
          choose("exam"),
          true,
        ),
      ),
      numbered(
        2,
        "The scans",
        dropZone("Choose the scans…", "PDFs, photos, or a zip of them", `${PICTURES},.zip`, choose("scans"), true),
        checkbox("Hints only on the marked pages", false, (on) => (this.hints = on)),
      ),
      fold(
        "Your corrections",
        h(
          "p.hint",
          {},
          "After a first marking, overrule a verdict or type the handwritten numbers here, and mark again.",
        ),
        labelled("Corrections (YAML)", this.corrections),
        open,
      ),
      h(
        "div.group.go",
        {},
        primary("Mark the papers", () => this.mark()),
      ),
    );
    this.node = h(
      "div.flow",
      {},
      form,
      h("div.desk", {}, this.progress.node, this.messages.node, this.empty, this.result),
    );
  }

  /** Corrections go by paper number, so those for one exam would fit another just as well. */
  choose(key, files) {
    const carried = key === "exam" && this.files.exam.length > 0 && /^\s+[^#\s]/m.test(this.corrections.value);
    this.files[key] = files;
    if (!carried) return;
    this.corrections.closest("details").open = true;
    this.messages.show({ notices: ["your corrections are still filled in; clear them if this is another exam"] });
  }

  async mark() {
    const { exam, scans } = this.files;
    const lacking = !exam.length ? "the exam's zip" : !scans.length && "the scans";
    const refusal = lacking ? failure(`choose ${lacking} first`) : oversize([...exam, ...scans], "upload");
    this.messages.show();
    this.result.hidden = true;
    this.empty.hidden = false;
    const reply =
      refusal ??
      (await this.progress.run("exam/mark", { hints: this.hints, corrections: this.corrections.value }, this.files));
    if (!reply) return;
    this.messages.show(reply);
    if (reply.faults) return this.messages.node.scrollIntoView({ block: "nearest" });
    this.corrections.value ||= reply.corrections;
    fill(
      this.result,
      h(
        "div.toolbar",
        {},
        h("p.hint", {}, CONTENTS),
        primary("Download gradebook and marked pages", () => save(reply.file, reply.name)),
      ),
      h(
        "article.sheet.report",
        {},
        h("header.sheet-head", {}, h("h2", {}, "Gradebook"), h("p", {}, counted(reply.gradebook.length - 1, "paper"))),
        h(
          "p.prompt",
          {},
          "Handwritten numbers are not read, so a paper is marked out of the part that could be judged.",
        ),
        gradebookOf(reply.gradebook),
        h("h3", {}, "To look at yourself"),
        reviewOf(reply.review),
      ),
    );
    this.empty.hidden = true;
    this.result.hidden = false;
    return reveal(this.result);
  }
}
