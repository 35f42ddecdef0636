/** The arguments make no sense together. */
export class UsageError extends Error {}

export function isPlainPath(operand: string): boolean {
  return !/^[a-z][\w+.-]+:\/\//i.test(operand);
}

/** A URL that lacks a slash would be a local path: a move would hide files there, and an error would show a password. */
export function checkOperand(operand: string): void {
  const [, scheme] = /^(file|s3|sftp|ftp(?:e?s)?|https?):\/(?!\/)/i.exec(operand) ?? [];
  if (scheme) throw new UsageError(`a URL begins with ${scheme}://, and a local path of that form with ./`);
}
