import { ArrayStack, LinkedStack } from '@x/collections';
import { describe, expect, it } from 'vitest';

describe.each([ArrayStack, LinkedStack])('%o.from', (Stack) => {
  it('restores what JSON.stringify wrote, and copies a stack', () => {
    const stack = new Stack([1, 2, 3]);
    const values = JSON.parse(JSON.stringify(stack));
    expect(Stack.from(values)).toStrictEqual(stack);
    expect(Stack.from(stack).pop()).toBe(3);
    expect([values, stack.size]).toEqual([[3, 2, 1], 3]);
  });

  it('takes options, and refuses what is no iterable', () => {
    expect(() => Stack.from([1, -1], { validate: (value) => value > 0 })).toThrow('refused -1');
    expect(() => Stack.from({ length: 1 })).toThrow(`${Stack.name}.from: values must be`);
  });

  it('makes a subclass, unless that would lose the values', () => {
    class Undo extends Stack {}
    class Blank extends Stack {
      constructor() {
        super();
      }
    }
    expect(Undo.from([1, 2])).toStrictEqual(new Undo([2, 1]));
    expect(() => Blank.from([1])).toThrow('Blank.from: the constructor must take the values');
  });
});
