import type { Response } from 'express';

/** A route's answer that is a file, sent as it is made. */
export class Download {
  constructor(
    private readonly name: string,
    private readonly chunks: AsyncIterable<Uint8Array>,
  ) {}

  /** A failure before the first byte is answered like any other. A later one breaks the connection, so that no part passes for the whole. */
  async sendTo(response: Response): Promise<void> {
    for await (const chunk of this.chunks) {
      if (response.destroyed) return;
      if (!response.headersSent) response.attachment(this.name);
      if (!response.write(chunk)) await hasRoom(response);
    }
    if (!response.headersSent) response.attachment(this.name);
    response.end();
  }
}

/** Resolves when the client has read what was sent, or has gone. */
const hasRoom = (response: Response) =>
  new Promise<void>((resolve) => {
    function done(): void {
      response.off('drain', done).off('close', done);
      resolve();
    }
    response.on('drain', done).on('close', done);
  });
