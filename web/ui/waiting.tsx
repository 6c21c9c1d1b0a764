// What the server is busy with, for a request that takes long.
import { useEffect, useState } from 'preact/hooks';
import type { Work } from '../../domain/mart/work.js';
import { get } from '../api.js';
import { say } from '../words.js';

const ASK_EVERY_MS = 1000;

function useWork(): Work | null {
  const [work, setWork] = useState<Work | null>(null);
  useEffect(() => {
    let isShown = true;
    async function ask(): Promise<void> {
      // The request that is waited for tells of any fault.
      const status = await get<{ work: Work | null }>('/status').catch(() => ({ work: null }));
      if (!isShown) return;
      setWork(status.work);
      timer = setTimeout(() => void ask(), ASK_EVERY_MS);
    }
    let timer = setTimeout(() => void ask(), ASK_EVERY_MS);
    return () => {
      isShown = false;
      clearTimeout(timer);
    };
  }, []);
  return work;
}

export function Waiting() {
  const work = useWork();
  return (
    work && (
      <p class="waiting" role="status">
        {say(`waiting_for_${work.task}`, { step: Math.min(work.done + 1, work.total), total: work.total })}
      </p>
    )
  );
}
