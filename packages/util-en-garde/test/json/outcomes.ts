import { safeParseJson } from 'util-en-garde/json';

export function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

export function issuesOf(codec, input, options?) {
  const result = safeParseJson(codec, input, options);
  return result.success ? [] : result.issues;
}
