// Sending a first take on: into a mail, to the printer, or as a file.
import { type ComponentChild, h, render } from 'preact';
import type { WordedBrief } from '../../domain/brief/brief.js';
import { briefMarkdown, briefText } from '../../domain/brief/formats.js';
import { linksFor } from '../../domain/brief/links.js';
import { briefHtml, type SheetNode, sheetOf } from '../../domain/brief/sheet.js';
import { download } from '../api.js';
import { toast } from '../decisions.js';
import { useEvent } from '../state.js';
import { ActionButton } from '../ui/controls.js';
import { say } from '../words.js';

const drawn = (node: SheetNode): ComponentChild =>
  typeof node === 'string' ? node : h(node.tag, node.attributes, node.children.map(drawn));

export function NoteActions({ brief }: { brief: WordedBrief }) {
  const links = linksFor(brief, location.origin);
  useEvent('beforeprint', () => {
    document.getElementById('printed')?.remove();
    const sheet = document.body.appendChild(Object.assign(document.createElement('div'), { id: 'printed' }));
    render(drawn(sheetOf(brief, links)), sheet);
  });
  useEvent('afterprint', () => document.getElementById('printed')?.remove());

  // The copy event, unlike navigator.clipboard, also works on a team's server without HTTPS.
  function copy(): void {
    function fill(event: ClipboardEvent): void {
      event.clipboardData?.setData('text/html', briefHtml(brief, links));
      event.clipboardData?.setData('text/plain', briefText(brief));
      event.preventDefault();
    }
    document.addEventListener('copy', fill);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    toast.set({ text: say(isCopied ? 'was_copied' : 'was_not_copied') });
  }
  const save = () =>
    download(
      Promise.resolve(new Blob([briefMarkdown(brief, linksFor(brief))])),
      `${brief.company} ${brief.quarter}.md`,
    );

  return (
    <>
      <button onClick={copy}>{say('copy_for_mail')}</button>
      <button onClick={() => print()}>{say('print')}</button>
      <ActionButton action={save}>Markdown</ActionButton>
    </>
  );
}
