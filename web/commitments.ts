// Commitments and ratings for the views that show them.
import type { Commitment, Rating } from '../domain/commitments/types.js';
import { commitmentWords, type CommitmentWords } from '../domain/commitments/wording.js';
import { get } from './api.js';
import { metrics } from './figures.js';
import { language } from './words.js';

/** With no period, each company's latest report. */
interface Scope {
  company?: string;
  period?: string;
}

export const loadCommitments = (scope: Scope): Promise<Commitment[]> => get('/commitments', { ...scope });

export const loadRatings = (scope: Scope): Promise<Rating[]> => get('/ratings', { ...scope });

export const promiseWords = (): CommitmentWords => commitmentWords(metrics, language());
