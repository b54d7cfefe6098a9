'use strict';
// The page only draws what the server says. All that it keeps is which fixture is chosen, and the last refusal.

const POLL_MS = 200;
const PATIENCE_MS = 3000;
const SIGNS = {
  idle: ['READY', 'M35 5h30v45h25L50 95 10 50h25z'],
  testing: ['TESTING', 'M15 5h70v15L58 50l27 30v15H15V80l27-30-27-30z'],
  stopping: ['STOPPING', 'M20 10h22v80H20zM58 10h22v80H58z'],
  question: ['QUESTION', 'M5 10h90v60H50L25 95V70H5z'],
  pass: ['PASS', 'M50 0a50 50 0 1 0 .1 0zM18 54l10-10 14 14 30-30 10 10-40 40z'],
  fail: ['FAIL', 'M0 18 18 0l32 32L82 0l18 18-32 32 32 32-18 18-32-32-32 32L0 82l32-32z'],
  error: ['BENCH ERROR', 'M50 2l50 94H0zM44 34v32h12V34zM44 74v12h12V74z'],
  inconclusive: ['INCONCLUSIVE', 'M50 0l50 50-50 50L0 50zM25 44v12h50V44z'],
  refused: ['NOT TESTED', 'M50 4a46 46 0 100 92 46 46 0 000-92zM22 43h56v14H22z'],
  aborted: ['ABORTED', 'M8 8h84v84H8z'],
};

const byId = id => document.getElementById(id);
const serial = byId('serial');
const cards = [];
let fixtures = [];
let chosen = Number(sessionStorage.getItem('fixture'));
let afters = [];
let signIn = {badges: false, operator: ''};
/** Tells from a state that was asked for later whether the refusal on the screen no longer holds. */
let lifted = () => false;
let refusedAt = 0;
let asked = 0;
let drawn = 0;

/** Unchanged text is left alone, so that it can be selected and is not read aloud again. */
function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

function link(anchor, address) {
  anchor.hidden = !address;
  if (address) anchor.href = address;
}

function addCard(index) {
  const card = byId('fixture').content.firstElementChild.cloneNode(true);
  card.id = 'fixture-' + (index + 1);
  card.addEventListener('click', () => choose(index));
  card.querySelector('.yes').addEventListener('click', () => answer(index, true));
  card.querySelector('.no').addEventListener('click', () => answer(index, false));
  card.querySelector('.abort').addEventListener('click', () => abort(index));
  card.querySelector('.retry').addEventListener('click', () => retry(index));
  card.querySelector('.dismiss').addEventListener('click', () => send('dismiss', {fixture: index}));
  byId('fixtures').append(card);
  cards.push(card);
}

function drawQuestion(card, question) {
  const part = name => card.querySelector(name);
  part('.question').hidden = !question;
  const id = question ? question.id : '';
  if (card.dataset.question !== id) part('.value').value = '';
  card.dataset.question = id;
  part('.value').hidden = !question || question.yesOrNo;
  if (!question) return;
  write(part('.asked'), question.text);
  write(part('.yes span'), question.yesOrNo ? 'Yes' : 'Confirm');
  part('.no').hidden = !question.yesOrNo;
}

function drawAfter(card, board, {state, failure, missed}) {
  const part = name => card.querySelector(name);
  part('.after').hidden = !state;
  part('.after').dataset.state = state;
  write(part('.after p'), {
    running: 'The after command is running.',
    done: 'The after command is done.',
    failed: `The after command failed for ${board}. The verdict stands.\n${failure}`,
  }[state] ?? '');
  part('.retry').hidden = state !== 'failed';
  part('.missed').hidden = missed.length === 0;
  write(part('.missed p'), `Earlier boards whose after command failed: ${missed.join(', ')}. Set them aside.`);
}

function drawSignIn() {
  byId('sign-in').hidden = !signIn.badges;
  byId('sign-in').classList.toggle('nobody', !signIn.operator);
  write(byId('operator'), signIn.operator ? `Operator: ${signIn.operator}` : 'Scan your badge to sign in');
  byId('sign-out').hidden = !signIn.operator;
}

function drawCard(fixture, index) {
  if (!cards[index]) addCard(index);
  const card = cards[index];
  const part = name => card.querySelector(name);
  const [word, shape] = SIGNS[fixture.state];
  card.dataset.state = fixture.state;
  card.classList.toggle('selected', index === chosen);
  write(part('.name'), `${index + 1}: ${fixture.name}`);
  part('.emulated').hidden = !fixture.emulated;
  write(part('.word'), word);
  part('path').setAttribute('d', shape);
  write(part('.serial'), fixture.serial);
  write(part('.reason'), fixture.reason);
  write(part('.warning'), fixture.warning);
  drawAfter(card, fixture.serial, afters[index]);
  drawQuestion(card, fixture.question);
  part('.running').hidden = !fixture.busy;
  part('progress').max = Math.max(1, fixture.planned);
  part('progress').value = fixture.finished;
  for (const name of ['report', 'history', 'certificate']) link(part('.' + name), fixture.links[name]);
  const steps = part('.steps');
  while (steps.children.length > fixture.steps.length) steps.lastChild.remove();
  fixture.steps.forEach((step, row) => write(steps.children[row] ?? steps.appendChild(document.createElement('li')), step));
}

function drawFixtures() {
  if (!fixtures[chosen]) chosen = 0;
  while (cards.length > fixtures.length) cards.pop().remove();
  fixtures.forEach(drawCard);
  write(byId('target'), `fixture ${chosen + 1}`);
  keepFocus();
}

function draw(station) {
  document.body.classList.remove('lost');
  ({fixtures, afters, signIn} = station);
  drawSignIn();
  write(byId('disk'), station.disk);
  if (drawn > refusedAt && lifted()) refuse('');
  write(byId('notice'), station.notice);
  write(byId('unsent'), station.unsent);
  Object.entries(station.yields).forEach(([text, address], index) => {
    const anchor = byId('yields').children[index] ?? byId('yields').appendChild(document.createElement('a'));
    anchor.target = '_blank';
    write(anchor, text);
    link(anchor, address);
  });
  drawFixtures();
}

/** Where typing belongs: the chosen fixture's answer if it wants one, or else the serial number. */
function field() {
  return fixtures[chosen]?.question?.yesOrNo === false ? cards[chosen].querySelector('.value') : serial;
}

function keepFocus() {
  const active = document.activeElement;
  const inUse = active.matches('a, button') && active.offsetParent !== null;
  const midScan = active === serial && serial.value !== '';
  const selecting = active === document.body && getSelection().type === 'Range';
  if (!inUse && !midScan && !selecting) field().focus();
}

function choose(index) {
  if (fixtures.length === 0) return;
  chosen = (index + fixtures.length) % fixtures.length;
  sessionStorage.setItem('fixture', chosen);
  drawFixtures();
}

/** What ends a refusal: a sign-in, the end of the test that was in the way, or another board in the fixture. */
function lifts(until, index) {
  if (until === 'sign-in') return () => signIn.operator !== '';
  if (until) return () => !fixtures.some(fixture => fixture.attempt === until && fixture.busy);
  const before = fixtures[index]?.attempt;
  return () => ![before, ''].includes(fixtures[index]?.attempt);
}

function refuse(why, when = () => false) {
  lifted = when;
  refusedAt = asked;
  write(byId('refusal'), why);
}

async function refresh() {
  const turn = ++asked;
  let station = null;
  try {
    const response = await fetch('/api/state', {signal: AbortSignal.timeout(PATIENCE_MS)});
    if (response.ok) station = await response.json();
  } catch {
    // No state is all that there is to know.
  }
  // A slow reply must not bring back the verdict of the board before.
  if (turn < drawn) return;
  drawn = turn;
  if (station) draw(station);
  else document.body.classList.add('lost');
}

async function send(action, order) {
  try {
    const response = await fetch('/api/' + action, {
      method: 'POST', headers: {'Content-Type': 'application/json'}, body: JSON.stringify(order),
    });
    const {refusal, until} = await response.json();
    refuse(refusal, lifts(until, order.fixture));
  } catch {
    refuse('The station did not answer.');
  }
  await refresh();
  if (!document.activeElement.matches('input')) field().focus();
}

function answer(index, yes) {
  const question = fixtures[index]?.question;
  if (!question || (!yes && !question.yesOrNo)) return;
  const text = !question.yesOrNo ? cards[index].querySelector('.value').value : yes ? 'yes' : 'no';
  send('answer', {fixture: index, id: question.id, text});
}

function abort(index) {
  if (fixtures[index]?.busy) send('abort', {fixture: index, id: fixtures[index].attempt});
}

function retry(index) {
  if (afters[index]?.state === 'failed') send('retry', {fixture: index, id: fixtures[index].attempt});
}

function signOut() {
  send('sign-out', {fixture: chosen});
}

/** A scan has ended in a field. It never answers a question. */
function scanned(input) {
  const text = input.value.trim();
  const named = /^FIXTURE-(\d+)$/i.exec(text);
  if (!named && input !== serial) {
    input.select();
    const [index, question] = [chosen, fixtures[chosen].question?.id];
    refuse('Not answered yet: check the answer, then press F2.', () => fixtures[index]?.question?.id !== question);
    return;
  }
  input.value = '';
  if (named && fixtures[named[1] - 1]) {
    refuse('');
    choose(named[1] - 1);
  } else if (named) {
    refuse(`There is no fixture ${named[1]}.`);
  } else if (signIn.badges && /^SIGN-OUT$/i.test(text)) {
    signOut();
  } else if (text) {
    send('start', {fixture: chosen, text});
  }
}

// Commands are on keys that no barcode holds.
const KEYS = {
  ArrowUp: () => choose(chosen - 1),
  ArrowDown: () => choose(chosen + 1),
  F2: () => answer(chosen, true),
  F4: () => answer(chosen, false),
  F8: () => retry(chosen),
  F9: () => abort(chosen),
  Escape: () => {
    serial.value = field().value = '';
    refuse('');
    field().focus();
  },
};

document.addEventListener('keydown', event => {
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  if (Object.hasOwn(KEYS, event.key)) {
    event.preventDefault();
    // A held key would answer the next question too.
    if (!event.repeat) KEYS[event.key]();
  } else if (['Enter', 'Tab'].includes(event.key) && event.target.matches('input') && event.target.value) {
    event.preventDefault();
    scanned(event.target);
  } else if (event.key.length === 1 && !event.target.matches('input')) {
    // Otherwise the scan would be lost, and its Enter would press the button that has the focus.
    field().focus();
  }
});

byId('sign-out').addEventListener('click', signOut);
byId('scan').addEventListener('submit', event => {
  event.preventDefault();
  scanned(serial);
});

(async function poll() {
  try {
    await refresh();
  } finally {
    setTimeout(poll, POLL_MS);
  }
})();
