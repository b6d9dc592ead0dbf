import { PROGRESS } from '../attributes.ts';
import { showProgress } from '../spy/progress/showProgress.ts';
import { eachElement } from './eachElement.ts';

export function start(): void {
  eachElement('progress', [PROGRESS], showProgress);
}
