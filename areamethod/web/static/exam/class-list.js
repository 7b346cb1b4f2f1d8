// Who sits the exam: a class list, or a number of unnamed papers.
import { Turns, ask, oversize } from "../common/api.js";
import { button, dropZone, labelled, row, textInput } from "../common/controls.js";
import { counted, fill, h } from "../common/dom.js";
import { Messages, fieldKey } from "../common/messages.js";

const SHOWN = 3;

export class ClassList {
  students = [];
  #file = null;
  #turns = new Turns();
  #messages = new Messages();
  #summary = h("p.hint");
  #zone = h("div");
  #reading = Promise.resolve();

  constructor(changed) {
    this.changed = changed;
    this.count = textInput("30", changed, { inputmode: "numeric", "data-field": fieldKey(["count"]) });
    this.columns = ["Name column", "ID column"].map(() =>
      textInput("", () => this.#read(), { placeholder: "automatic" }),
    );
    this.unnamed = row(labelled("Or a number of papers without names", this.count));
    this.named = h(
      "div.stack",
      {},
      this.#summary,
      row(
        labelled("Name column", this.columns[0]),
        labelled("ID column", this.columns[1]),
        button("Remove list", () => this.#take(null)),
      ),
    );
    this.node = h("div.stack", {}, this.#zone, this.#messages.node, this.named, this.unnamed);
    this.#take(null);
  }

  /** Resolves, once the list has been read, to whether it can be used. */
  async ready() {
    await this.#reading;
    return !this.#file || this.students.length > 0;
  }

  #take(file) {
    this.#file = file;
    this.named.hidden = !file;
    this.unnamed.hidden = Boolean(file);
    if (!file)
      fill(
        this.#zone,
        dropZone("Choose a class list…", "CSV, Excel or a list of names", ".csv,.tsv,.txt,.xls,.xlsx", ([chosen]) =>
          this.#take(chosen),
        ),
      );
    this.#read();
  }

  #read() {
    const [nameColumn, idColumn] = this.columns.map((input) => input.value);
    const asking =
      this.#file &&
      (oversize([this.#file], "roster") ?? ask("exam/class", { nameColumn, idColumn }, { file: [this.#file] }));
    this.changed();
    this.#reading = this.#turns.take(asking ?? {}).then((reply) => reply && this.#show(reply));
  }

  #show(reply) {
    this.students = reply.students ?? [];
    this.#messages.show(reply);
    const first = this.students.slice(0, SHOWN).map(({ name, id }) => (id ? `${name} (${id})` : name));
    const more = this.students.length > SHOWN ? ", …" : "";
    fill(
      this.#summary,
      first.length > 0 && [h("b", {}, counted(this.students.length, "student")), `: ${first.join(", ")}${more}`],
    );
  }
}
