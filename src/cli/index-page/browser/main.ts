import type { Batch, Entry } from '../data.js';
import { cardOf } from './cards.js';
import { byId, counted, element, figure } from './dom.js';
import { type Group, GROUPS, inOrder, type Job } from './groups.js';
import { Picks } from './picks.js';
import { haystackOf, Query } from './search.js';

/** Cards are made this many at a time, as the reader nears the end of those that there are. */
const CARDS_A_STEP = 60;
const PREPARED_A_STEP = 200;

const dataOf = <Data>(id: string): Data => JSON.parse(byId(id).textContent!) as Data;

const batch = dataOf<Batch>('batch');
const jobs = inOrder(dataOf<Entry[]>('jobs'));
const context = { folder: batch.folder, picks: new Picks(batch.config), query: new Query('') };
const search = byId<HTMLInputElement>('search');
const sections = new Map<Group, HTMLElement>();
let filter: Group | undefined;
let found: Job[] = [];
let shown = 0;

const countIn = (list: Job[], group: Group | undefined): number =>
  group ? list.filter((job) => job.group === group).length : list.length;

function showTotals(): void {
  const pages = jobs.reduce((sum, { findings }) => sum + (findings?.pages ?? 0), 0);
  const models = new Set(jobs.flatMap(({ findings }) => findings?.model ?? []));
  document.title = `${batch.title} · Pinfeed`;
  byId('title').textContent = batch.title;
  byId('totals').textContent = [
    counted(jobs.length, 'job'),
    counted(pages, 'page'),
    counted(models.size, 'printer'),
  ].join(' · ');
  for (const group of GROUPS.filter((one) => countIn(jobs, one) > 0))
    byId('shares').appendChild(element('span', { className: group.id })).style.flexGrow = String(countIn(jobs, group));
  byId('unfinished').hidden = batch.left === 0;
  byId('unfinished').textContent =
    `This run had ${counted(batch.left, 'job')} to go when the page was written. If it has stopped, run it again with --skip-existing.`;
}

function sectionFor(group: Group): HTMLElement {
  if (!sections.has(group)) {
    const cards = element('div', { className: group.isWide ? 'rows' : 'tiles' });
    const heading = element('h2', {}, group.label, element('span', {}, figure(countIn(found, group))));
    byId('list').append(element('section', { className: group.id }, heading, cards));
    sections.set(group, cards);
  }
  return sections.get(group)!;
}

const nearEnd = new IntersectionObserver((changes) => changes.at(-1)!.isIntersecting && showMore(), {
  rootMargin: '1200px',
});

function showMore(): void {
  for (const job of found.slice(shown, (shown += CARDS_A_STEP))) sectionFor(job.group).append(cardOf(job, context));
  byId('more').hidden = shown >= found.length;
  // On a tall screen the end may be near still, which only a fresh look reports.
  nearEnd.disconnect();
  nearEnd.observe(byId('more'));
}

const filters = [undefined, ...GROUPS.filter((group) => countIn(jobs, group) > 0)].map((group) => {
  const count = element('span', {});
  const button = element('button', { className: group?.id ?? 'all' }, group?.label ?? 'All', count);
  button.addEventListener('click', () => {
    filter = group;
    showList();
  });
  return { group, count, button };
});

function showList(): void {
  context.query = new Query(search.value);
  const matching = jobs.filter((job) => context.query.matches(job));
  for (const { group, count, button } of filters) {
    count.textContent = figure(countIn(matching, group));
    button.setAttribute('aria-pressed', String(group === filter));
  }
  [found, shown] = [matching.filter(({ group }) => !filter || group === filter), 0];
  sections.clear();
  byId('list').replaceChildren();
  byId('nothing').textContent = found.length === 0 ? 'No job matches.' : '';
  showMore();
  scrollTo(0, Math.min(scrollY, document.querySelector('header')!.offsetHeight));
}

/** Makes the jobs ready for searching a few at a time, so that the first key does not wait for all. */
function prepare(from: number): void {
  jobs.slice(from, from + PREPARED_A_STEP).forEach(haystackOf);
  if (from < jobs.length) setTimeout(prepare, 0, from + PREPARED_A_STEP);
}

search.addEventListener('input', showList);
byId('more').addEventListener('click', showMore);
byId('zoom').addEventListener('click', () => byId<HTMLDialogElement>('zoom').close());
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
});
byId('filters').append(...filters.map(({ button }) => button));
showTotals();
showList();
setTimeout(prepare, 0, 0);
