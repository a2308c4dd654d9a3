const PAUSES_MS = [10, 20, 50, 100, 200, 500, 1000];

/** Runs a rename or a removal. On Windows, a virus scanner that has the file open makes those fail for a moment. */
export function withRetries(action: () => void, platform: string = process.platform): void {
  for (const pause of platform === "win32" ? PAUSES_MS : []) {
    try {
      action();
      return;
    } catch (error) {
      if (!/^(?:EPERM|EBUSY|EACCES)$/.test(String((error as NodeJS.ErrnoException).code))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  action();
}
