import type { Services } from '../../adapters/services.js';
import { WORDS } from '../../domain/ask/answer-words.js';
import type { Intent } from '../../domain/library/questions.js';
import { answerWithCommitments } from './about-commitments.js';
import { ABOUT_REPORTS } from './about-reports.js';
import { type Answer, notEnough } from './answer.js';
import { answerWithDefinitions } from './definitions.js';
import { answerFromMart } from './from-mart.js';

/** The answer that the mart alone gives. It calls no model. */
export async function answerByRules(services: Services, intent: Intent): Promise<Answer> {
  const { query, language, unused, isDefinition, topic, commitments } = intent;
  const words = WORDS[language];
  if (commitments) return answerWithCommitments(services, commitments, language);
  if (topic) return ABOUT_REPORTS[topic](services, query, language);
  if (unused.length) return notEnough(language, `${words.unused} "${unused.join(' ')}". ${words.trySearch}`);
  return (isDefinition ? answerWithDefinitions : answerFromMart)(services, query, language);
}
