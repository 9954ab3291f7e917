// A stand-in for a SCORM 1.2 course, with the habits of Moodle 4.5 that can cost a student their grade.

const STATUS = 'cmi.core.lesson_status';
const SCORE = 'cmi.core.score.raw';
const isFinished = (status) => ['completed', 'passed'].includes(status);

/**
 * The API in the course's page. It also runs in a browser, so it uses nothing from outside itself.
 * `written` holds the values as they were when the page was made, and the API never asks for newer
 * ones. `request` posts values, and gives the HTTP status or throws.
 */
export function moodleApi(written, request, page) {
  const status = 'cmi.core.lesson_status';
  const sent = { 'cmi.core.exit': '', [status]: '', ...written };
  let values;
  let running = false;
  const store = (more) => {
    // Only changed values are sent, and they count as sent whatever becomes of the request.
    const changed = Object.entries(values).filter(
      ([key, value]) => value !== sent[key] && key !== 'cmi.core.session_time',
    );
    Object.assign(sent, Object.fromEntries(changed));
    const body = JSON.stringify({ ...Object.fromEntries(changed), ...more });
    try {
      if (!page.isLeaving) return String(request(body) === 200);
    } catch {
      // A failed request falls back to a beacon, which always counts as a success.
    }
    return String(page.navigator.sendBeacon(page.commitAddress, body));
  };
  return {
    LMSInitialize() {
      values = { ...sent, [status]: sent[status] || 'not attempted' };
      const wasRunning = running;
      running = true;
      return String(!wasRunning);
    },
    LMSGetValue: (key) => (running ? (values[key] ?? '') : ''),
    LMSSetValue(key, value) {
      const isScore = key.startsWith('cmi.core.score.');
      const isTooLong = key === 'cmi.suspend_data' && value.length > 4096;
      if (!running || isTooLong || (isScore && !(value >= 0 && value <= 100))) return 'false';
      // A score is a number from here on, so "67.0" is no change from "67".
      values[key] = isScore ? Number(value) : value;
      return 'true';
    },
    LMSCommit: () => (running ? store() : 'false'),
    LMSFinish() {
      if (!running) return 'false';
      running = false;
      if (values[status] === 'not attempted') values[status] = 'completed';
      return store({ 'cmi.core.total_time': values['cmi.core.session_time'] ?? '00:00:00' });
    },
  };
}

/** The course's server and its database. */
export class Moodle {
  /** One of 'working', 'failing' (it answers 503), 'unreachable' and 'mute' (its answer is lost). */
  server = 'working';
  /** Each time that a grade fell or a finished attempt was reopened. */
  faults = [];
  #students = new Map();

  attemptsOf(student) {
    if (!this.#students.has(student)) this.#students.set(student, [{}]);
    return this.#students.get(student);
  }

  /** The grade and the status of an attempt, by default the last. Grades have five decimals. */
  resultOf(student, attempt = -1) {
    const { [SCORE]: score, [STATUS]: status } = this.attemptsOf(student).at(attempt);
    return { grade: score === undefined ? undefined : Number(Number(score).toFixed(5)), status };
  }

  /** The attempt that a new page shows, and the values that are written into that page. */
  enter(student, { isPreview = false, isNewAttempt = false } = {}) {
    const attempts = this.attemptsOf(student);
    if (isNewAttempt) attempts.push({});
    const attempt = attempts.length - 1;
    const usual = isFinished(attempts[attempt][STATUS]) ? 'review' : 'normal';
    const values = {
      ...attempts[attempt],
      'cmi.core.student_id': student,
      'cmi.core.lesson_mode': isPreview ? 'browse' : usual,
    };
    return { attempt, values };
  }

  /** Gives the HTTP status, or throws if no answer arrives. Within an attempt the last write wins. */
  commit(student, attempt, body) {
    if (this.server === 'failing') return 503;
    if (this.server !== 'unreachable') this.#store(student, attempt, JSON.parse(body));
    if (this.server !== 'working') throw new Error('No answer');
    return 200;
  }

  #store(student, attempt, values) {
    const before = this.resultOf(student, attempt);
    for (const [key, value] of Object.entries(values))
      this.attemptsOf(student)[attempt][key] = String(value);
    const after = this.resultOf(student, attempt);
    if (after.grade < before.grade) this.faults.push(`${before.grade} fell to ${after.grade}`);
    if (isFinished(before.status) && !isFinished(after.status)) this.faults.push('reopened');
  }
}
