export function localPart(email: string): string {
  return email.split("@")[0];
}

/** One rule for forms and rosters, so that whoever can be added can also be imported. */
export function isEmail(text: string): boolean {
  return (
    text.length <= 254 && /^[\w.!#$%&'*+/=?^`{|}~-]+@([a-z\d-]+\.)+[a-z\d-]{2,}$/i.test(text) && !text.includes("..")
  );
}
