// The exam's questions: which templates, in what order, for how many marks.
import { ask, catalogue, readText } from "../common/api.js";
import { button, fileButton, labelled, removeButton, row, select, textInput } from "../common/controls.js";
import { fill, h } from "../common/dom.js";
import { Messages, fieldKey } from "../common/messages.js";
import { YAML, templateChoices, templateLabel } from "../common/settings.js";

export class Questions {
  list = [];
  #rows = h("div.stack");
  #messages = new Messages();

  constructor(changed) {
    this.changed = changed;
    this.chooser = select([["", "Choose…"], ...templateChoices()], "", () => {});
    const add = button("Add", () => {
      const template = catalogue.templates.find(({ name }) => name === this.chooser.value);
      this.#messages.show({ notices: template ? [] : ["choose a template first"] });
      if (template) this.#add({ name: template.name, label: templateLabel(template) });
    });
    const own = fileButton("Add your own template file…", YAML, ([file]) => this.#addOwn(file));
    own.className = "link";
    this.node = h("div.stack", {}, this.#rows, h("div", {}, row(labelled("Template", this.chooser), add), own), this.#messages.node);
    this.#render();
  }

  async #addOwn(file) {
    const { name, text, ...read } = await readText(file);
    const reply = read.faults ? read : await ask("exam/template", { name, text });
    this.#messages.show(reply);
    if (!reply.faults) this.#add({ name, text, label: reply.title });
  }

  #add(question) {
    this.list.push({ ...question, marks: "" });
    this.#render();
    this.changed();
  }

  #render() {
    const entry = (question, index) => {
      const marks = textInput(question.marks, (text) => this.changed((question.marks = text)), {
        inputmode: "decimal", placeholder: "marks", "aria-label": `Marks for question ${index + 1}`, "data-field": fieldKey(["marks", index]),
      });
      const remove = removeButton(`question ${index + 1}`, () => {
        this.list.splice(index, 1);
        this.#render();
        this.chooser.focus();
        this.changed();
      });
      return h("div.row.question", {}, h("b", {}, `Q${index + 1}`), h("p", {}, question.label), marks, remove);
    };
    fill(this.#rows, this.list.length ? this.list.map(entry) : h("p.hint", {}, "Add one template for each question."));
  }
}
