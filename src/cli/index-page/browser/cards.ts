import type { Choice } from '../data.js';
import { byId, type Child, counted, element } from './dom.js';
import type { Job } from './groups.js';
import { lineFor, optionsText, type Picks } from './picks.js';
import { nameOf, type Query } from './search.js';

export interface Context {
  /** The URL of the pictures' folder. */
  folder: string;
  picks: Picks;
  query: Query;
}

const STANDINGS: Record<Choice['standing'], string> = {
  chosen: 'As printed',
  'nearly as likely': 'Nearly as likely',
  'less likely': 'Less likely',
  forced: 'Printed anyway',
};

const LONGEST_EXAMPLE = 24;

const imageOf = (picture: string, alt: string, { folder }: Context): HTMLImageElement =>
  element('img', { loading: 'lazy', decoding: 'async', src: folder + picture, alt });

function zoomable(picture: string, caption: string, context: Context): HTMLElement {
  const button = element('button', { className: 'sheet', title: 'Enlarge' }, imageOf(picture, caption, context));
  button.addEventListener('click', () => {
    const dialog = byId<HTMLDialogElement>('zoom');
    dialog.replaceChildren(element('p', {}, caption), imageOf(picture, caption, context));
    dialog.showModal();
  });
  return button;
}

const linkTo = (href: string, className: string, ...children: Child[]): HTMLElement =>
  element('a', { href, className, target: '_blank' }, ...children);

function headingOf(job: Job): HTMLElement {
  const name = nameOf(job);
  const cut = name.lastIndexOf('/') + 1;
  const parts = [element('span', { className: 'folder' }, name.slice(0, cut)), name.slice(cut)];
  const [output] = job.outputs;
  return element('h3', {}, ...(output ? [linkTo(output, '', ...parts)] : parts));
}

function factsOf({ findings, outputs: [output] }: Job): Child {
  if (!findings?.model) return undefined;
  const { model, pages, confidence, repairs } = findings;
  return element(
    'p',
    { className: 'facts' },
    element('span', { className: 'model' }, model),
    output ? linkTo(output, 'open', counted(pages, 'page')) : element('span', {}, counted(pages, 'page')),
    confidence !== 'high' && element('span', { className: 'doubt' }, `${confidence} confidence`),
    ...repairs.map((repair) => element('span', { className: 'repair', title: 'A repair' }, repair)),
  );
}

function warningsOf({ findings, notices }: Job, isOpen: boolean): Child {
  const count = notices.length + (findings?.warningCount ?? 0);
  const lines = [
    ...notices,
    ...(findings?.warnings ?? []).map(({ offset, message }) => `At byte ${offset}, ${message}`),
  ];
  if (count === 0) return undefined;
  return element(
    'details',
    { className: 'warnings', open: isOpen || lines.length === 1 },
    element('summary', {}, counted(count, 'warning')),
    element('ul', {}, ...lines.map((line) => element('li', {}, line))),
  );
}

/** The heading leads to the first output, and this to a job's other images. */
function otherOutputsOf({ outputs }: Job): Child {
  if (outputs.length < 2) return undefined;
  const details = element(
    'details',
    { className: 'outputs' },
    element('summary', {}, counted(outputs.length, 'image')),
  );
  const links = (): HTMLElement[] => outputs.map((href, i) => linkTo(href, '', String(i + 1)));
  details.addEventListener('toggle', () => details.append(element('p', {}, ...links())), { once: true });
  return details;
}

/** A message whose flags are not broken at their hyphens. */
const messageOf = (className: string, text: string): HTMLElement =>
  element('p', { className }, ...text.split(/(--[\w-]+)/).map((part, i) => (i % 2 ? element('kbd', {}, part) : part)));

/** It breaks after the job's name, if it must. */
function lineOf(job: Job, choice: Choice): HTMLElement {
  const line = lineFor(job, choice);
  const cut = line.length - optionsText(choice).length;
  return element('code', {}, line.slice(0, cut), element('span', {}, line.slice(cut)));
}

function aboutOf(job: Job, { query }: Context): HTMLElement {
  const { error, findings, group } = job;
  return element(
    'div',
    { className: 'about' },
    headingOf(job),
    factsOf(job),
    error !== undefined && messageOf('error', error),
    ...(findings?.notes ?? []).map((note) => messageOf('note', note)),
    warningsOf(job, group.isWide && (findings?.warnings.length ?? 0) <= 3),
    otherOutputsOf(job),
    findings?.isTextCut &&
      element('p', { className: 'note' }, 'The last words of this long job cannot be searched for.'),
    query.excerptOf(job),
  );
}

function choicesOf(job: Job, context: Context): HTMLElement[] {
  const { picks } = context;
  const choices = job.findings?.choices ?? [];
  const buttons = choices.map(() => element('button', { className: 'pick' }));
  const showPick = (): void =>
    choices.forEach((choice, i) => {
      buttons[i]!.setAttribute('aria-pressed', String(picks.has(job, choice)));
      buttons[i]!.textContent = picks.has(job, choice) ? 'Picked' : choice.standing === 'chosen' ? 'Keep' : 'Pick';
    });
  showPick();
  return choices.map((choice, i) => {
    buttons[i]!.addEventListener('click', () => {
      picks.toggle(job, choice);
      showPick();
    });
    const example = choice.example && element('q', {}, choice.example.slice(0, LONGEST_EXAMPLE));
    return element(
      'figure',
      { className: 'choice' },
      zoomable(choice.picture!, `${nameOf(job)} with ${choice.flags}`, context),
      element('figcaption', {}, element('span', {}, STANDINGS[choice.standing], example), buttons[i]),
      lineOf(job, choice),
    );
  });
}

/** A row for a job that needs a look, with its readings side by side, or else a tile. */
export function cardOf(job: Job, context: Context): HTMLElement {
  const { picture, choices = [] } = job.findings ?? {};
  const properties = { className: `job ${job.group.id} ${job.group.isWide ? 'row' : 'tile'}` };
  if (job.group.isWide) {
    const isShown = choices.some(({ standing }) => standing === 'chosen');
    const alone = picture && !isShown && element('figure', {}, zoomable(picture, nameOf(job), context));
    const readings = element('div', { className: 'readings' }, alone || undefined, ...choicesOf(job, context));
    return element('article', properties, aboutOf(job, context), readings.hasChildNodes() && readings);
  }
  const image = picture ? imageOf(picture, `The first page of ${nameOf(job)}`, context) : undefined;
  const [output] = job.outputs;
  const sheet = output ? linkTo(output, 'sheet', image) : element('div', { className: 'sheet' }, image);
  return element('article', properties, sheet, aboutOf(job, context));
}
