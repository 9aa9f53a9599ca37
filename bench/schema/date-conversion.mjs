// The peers convert with the platform's own functions, and check no more than that a date is valid.

export const toDate = (text) => new Date(text);
export const toText = (date) => date.toISOString();
export const isValid = (date) => !Number.isNaN(date.getTime());
