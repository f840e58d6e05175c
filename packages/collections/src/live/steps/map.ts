import type { Row } from '../rows/row-list.js';
import { RowStep } from './step.js';

export class Mapping<S, T> extends RowStep<S, T, T> {
  protected onResult(source: Row<S>, converted: T): void {
    this.put(source, converted);
  }
}
