import type { Services } from '../../adapters/services.js';
import type { MaturityWall } from '../../domain/figures/breakdown.js';
import { wallsOf } from '../../domain/figures/maturity-wall.js';
import { breakdownsFor } from './breakdowns.js';
import { breakdownQueryOf } from './request.js';

/** The debt of each company's last ladder, by the year that it falls due. */
export async function maturityWall(services: Services, group?: string): Promise<MaturityWall> {
  const request = {
    breakdown: 'debt_maturity' as const,
    metric: ['interest_bearing_debt'],
    group: group ? [group] : [],
  };
  return wallsOf(await breakdownsFor(services, await breakdownQueryOf(services, request)));
}
