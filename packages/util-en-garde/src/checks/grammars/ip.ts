/** The `IPv4address` of RFC 3986, section 3.2.2. */
export function isIpv4(text: string): boolean {
  return /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test(text);
}

/** The text forms of RFC 4291, section 2.2. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const last = text.lastIndexOf(':') + 1;
  // An IPv4 address at the end stands for two groups.
  const halves = (isIpv4(text.slice(last)) ? `${text.slice(0, last)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  const isComplete = halves.length === 1 ? groups.length === 8 : groups.length < 8;
  return isComplete && halves.length < 3 && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}
