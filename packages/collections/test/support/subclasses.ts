// What a user would write: each base with its abstract members and nothing else.
import {
  AbstractIndexedSource,
  AbstractSequence,
  AbstractSink,
  AbstractSource,
  AbstractStack,
} from '@x/collections';

export class OwnSource extends AbstractSource {
  constructor(values, options?) {
    super(options);
    this.items = [...values];
  }

  get size() {
    return this.items.length;
  }

  *iterate() {
    yield* this.items;
  }
}

export class OwnIndexedSource extends AbstractIndexedSource {
  constructor(values, options?) {
    super(options);
    this.items = [...values];
  }

  get size() {
    return this.items.length;
  }

  valueAt(index) {
    return this.items[index];
  }
}

export class OwnSequence extends AbstractSequence {
  items = [];

  constructor(values = [], options?) {
    super(options);
    this.appendAll(values);
  }

  get size() {
    return this.items.length;
  }

  valueAt(index) {
    return this.items[index];
  }

  splice(index, count, values) {
    this.items = this.items.slice(0, index).concat(values, this.items.slice(index + count));
  }
}

export class OwnStack extends AbstractStack {
  items = [];

  constructor(values = [], options?) {
    super(options);
    this.pushAll(values);
  }

  get size() {
    return this.items.length;
  }

  *iterate() {
    for (let index = this.size - 1; index >= 0; index--) yield this.items[index];
  }

  spliceTop(count, values) {
    this.items = this.items.slice(0, this.size - count).concat(values);
  }
}

export class OwnSink extends AbstractSink {
  items = [];

  add(value) {
    this.items.push(value);
    return this;
  }
}
