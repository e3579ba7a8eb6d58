/** Reads `-W033` or `+W033`. Errors cannot be switched, but the codes of custom modules can. */
export function codeSwitchOf(key: string, hasModules: boolean): { code: string; isOn: boolean } | undefined {
  const isSwitch = /^[-+]W\d{3}$/.test(key) || (hasModules && /^[-+](?!E0\d\d$)\S+$/.test(key));
  return isSwitch ? { code: key.slice(1), isOn: key.startsWith('+') } : undefined;
}
