// Undo and redo. A run of changes with one key, such as typing in one field, is one step.
const MOST_STEPS = 200;

export class History {
  #past = [];
  #future = [];
  #key = null;

  constructor(present) {
    this.present = present;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  record(present, key = null) {
    if (key === null || key !== this.#key) this.#past = [...this.#past.slice(-MOST_STEPS), this.present];
    this.#future = [];
    this.#key = key;
    this.present = present;
  }

  undo() {
    this.#move(this.#past, this.#future);
  }

  redo() {
    this.#move(this.#future, this.#past);
  }

  #move(from, to) {
    if (!from.length) return;
    to.push(this.present);
    this.present = from.pop();
    this.#key = null;
  }
}
