const DOT_STRING = /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*$/;

// The last label is not a number, or the domain would be an IP address.
const DOMAIN = /^(?:(?!-)[a-z\d-]{1,63}\.)+(?!-|\d+$)[a-z\d-]{1,63}$/i;

/** A `Mailbox` of RFC 5321, section 4.1.2, within the lengths of section 4.5.3.1. */
export function isEmail(text: string): boolean {
  const at = text.indexOf('@');
  if (at < 1 || at > 64 || text.length > 254) return false;
  const domain = text.slice(at + 1);
  return DOT_STRING.test(text.slice(0, at)) && DOMAIN.test(domain) && !/-(?:\.|$)/.test(domain);
}
