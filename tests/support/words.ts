// Even a test of one small function may need the language seeds.
import { loadCatalogue } from '../../adapters/seeds.js';
import { loadWordListsWith } from '../../domain/language/word-lists.js';

loadWordListsWith(loadCatalogue);
