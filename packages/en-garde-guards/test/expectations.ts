import { expect } from 'vitest';
import { assertShape, ShapeError } from '../src/index.js';

export function expectVerdicts(guard, { accepts = [], refuses = [] }) {
  expect(accepts.filter((value) => guard(value) !== true)).toEqual([]);
  expect(refuses.filter((value) => guard(value) !== false)).toEqual([]);
}

export function errorOf(guard, value) {
  try {
    assertShape(guard)(value);
  } catch (error) {
    if (error instanceof ShapeError) return error;
    throw error;
  }
  throw new Error('The value was accepted');
}

export function expectMessage(guard, value, message) {
  expect(errorOf(guard, value).message).toBe(message);
}
