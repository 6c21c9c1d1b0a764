import type { Answer, AnsweredQuestion, Citation } from '../../domain/ask/answer.js';
import { fileName } from '../../domain/display/format.js';
import type { Source } from '../../domain/figures/cell.js';
import type { Language } from '../../domain/text.js';

export type { Answer, AnsweredQuestion, Citation };

export const notEnough = (language: Language, detail = ''): Answer => ({
  answer:
    `${language === 'sv' ? 'Det finns inte tillräcklig information.' : 'There is not enough information.'} ${detail}`.trim(),
  answered: false,
  citations: [],
});

export const citationOf = ({ report, report_id, page, label, printed, box }: Source): Citation => ({
  file: fileName(report),
  page,
  section: null,
  quote: `${label} ${printed}`.trim(),
  file_id: report_id,
  is_pdf: true,
  box,
});
