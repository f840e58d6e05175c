import { checkSynchronous } from '../../failures/checks.js';
import type { Row } from '../rows/row-list.js';
import { RowStep } from './step.js';

export class Filter<T> extends RowStep<T, T, unknown> {
  protected onResult(source: Row<T>, isMatch: unknown): void {
    if (checkSynchronous('filter', 'predicate', isMatch)) this.put(source, source.value);
    else this.onLeave(source.slot);
  }
}
