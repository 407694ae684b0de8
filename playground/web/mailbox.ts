// Keeps the user's commands for the debugger until the program's worker comes for them.

import type { Wake } from "../../worker/web/messages";

export class Mailbox {
  private readonly commands: unknown[] = [];
  private onCommand?: () => void;

  post(command: unknown): void {
    this.commands.push(command);
    this.onCommand?.();
  }

  /** Waits up to `timeout` milliseconds for a first command. */
  async collect(timeout: number): Promise<Wake> {
    if (this.commands.length === 0 && timeout > 0) {
      await new Promise<void>((resolve) => {
        this.onCommand = resolve;
        setTimeout(resolve, timeout);
      });
    }
    return { ready: this.commands.length > 0, bytes: [], commands: this.commands.splice(0) };
  }
}
