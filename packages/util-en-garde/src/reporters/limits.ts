// The data chooses its keys and its depth, and a message may quote it, so a report cuts all three.

export const LONGEST_KEY = 200;
export const LONGEST_MESSAGE = 2000;
/** What lies deeper is named by one path, so that a report is safe to walk and to stringify. */
export const DEEPEST_LEVEL = 32;
