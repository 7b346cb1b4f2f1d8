// The exam's questions: which templates, in what order, for how many marks.
import { Turns, ask, catalogue, readText } from "../common/api.js";
import { button, fileButton, labelled, removeButton, row, select, textInput } from "../common/controls.js";
import { figure, fill, h } from "../common/dom.js";
import { Messages, fieldKey } from "../common/messages.js";
import { YAML, templateChoices, templateLabel } from "../common/settings.js";

export class Questions {
  list = [];
  #rows = h("div.stack");
  #messages = new Messages();
  #preview = h("div.preview");
  #turns = new Turns();

  constructor(changed) {
    this.changed = changed;
    this.chooser = select([["", "Choose…"], ...templateChoices()], "", (name) => this.#show(name));
    const add = button("Add", () => {
      const template = catalogue.templates.find(({ name }) => name === this.chooser.value);
      this.#messages.show({ notices: template ? [] : ["choose a template first"] });
      if (template) this.#add({ name: template.name, label: templateLabel(template), usual: template.marks });
    });
    const own = fileButton("Add your own template file…", YAML, ([file]) => this.#addOwn(file));
    own.className = "link";
    this.node = h(
      "div.stack",
      {},
      this.#rows,
      h("div", {}, row(labelled("Template", this.chooser), add), this.#preview, own),
      this.#messages.node,
    );
    this.#render();
  }

  /** One variant of the template that is being looked at. */
  async #show(name) {
    const reply = await this.#turns.take(
      name ? ask("practise/question", { template: { name }, seed: "", width: 290 }) : {},
    );
    if (reply) fill(this.#preview, reply.figure && figure(reply.figure, `An example: ${reply.title}`));
  }

  async #addOwn(file) {
    const { name, text, ...read } = await readText(file);
    const reply = read.faults ? read : await ask("exam/template", { name, text });
    this.#messages.show(reply);
    if (!reply.faults) this.#add({ name, text, label: reply.title, usual: reply.marks });
  }

  #add(question) {
    this.list.push({ ...question, marks: "" });
    this.#render();
    this.changed();
  }

  #render() {
    const entry = (question, index) => {
      const marks = textInput(question.marks, (text) => this.changed((question.marks = text)), {
        inputmode: "decimal",
        placeholder: String(question.usual),
        "aria-label": `Marks for question ${index + 1}`,
        "data-field": fieldKey(["marks", index]),
      });
      const remove = removeButton(`question ${index + 1}`, () => {
        this.list.splice(index, 1);
        this.#render();
        this.chooser.focus();
        this.changed();
      });
      return h(
        "div.row.question",
        {},
        h("b", {}, `Q${index + 1}`),
        h("p", {}, question.label),
        labelled("Marks", marks),
        remove,
      );
    };
    fill(this.#rows, this.list.length ? this.list.map(entry) : h("p.hint", {}, "Add one template for each question."));
  }
}
