import type { HostEvent } from '#shared/api';
import { noticeChangeOnDisk, reopen, showDocument } from '../files/actions';
import { api } from '../host/api';
import { isModified, useDocument, type DocumentState } from '../store/document';
import { setLanguage, useLanguage } from '../store/language';
import { notify } from '../store/notices';
import { useSession } from '../store/session';
import { rehearseOnOpening } from '../store/rehearsal';
import { subjectInSight, surveySheets } from '../store/sheets';
import { followDocument } from '../store/solution';
import { runCommand, runShortcut } from './commands';

/** Further edits reach the host's recovery copy after this long, so that writing it does not delay the sheet. */
const RECOVERY_LAG_MS = 250;

function handle(event: HostEvent): void {
  if (event.type === 'menu') runCommand(event.command);
  else if (event.type === 'openRequested') void reopen(event.file);
  else if (event.type === 'changedOnDisk') noticeChangeOnDisk();
  else if (event.type === 'exportProgress') useSession.setState({ exportProgress: event });
  else notify(event.message, 'error');
}

let trackTimer: ReturnType<typeof setTimeout> | undefined;

function tellHost(): void {
  const { text, name, file } = useDocument.getState();
  clearTimeout(trackTimer);
  trackTimer = undefined;
  void api.track({ text, name, fileId: file?.id, modified: isModified() });
}

function track(now: DocumentState, before: DocumentState): void {
  const modified = isModified(now);
  if (now.file !== before.file || now.name !== before.name || modified !== isModified(before)) {
    document.title = `${modified ? '• ' : ''}${now.name} — Kulisa`;
    tellHost();
  } else if (now.text !== before.text) trackTimer ??= setTimeout(tellHost, RECOVERY_LAG_MS);
}

/** Joins the window to its host, and opens what the command line named. */
export async function startSession(): Promise<void> {
  api.onEvent(handle);
  followDocument(subjectInSight);
  surveySheets();
  rehearseOnOpening(window);
  useDocument.subscribe(track);
  window.addEventListener('keydown', runShortcut);

  const { host, version, document, preferences, systemLanguage, recoveries } = await api.start();
  useSession.setState({ host, version, recoveries });
  setLanguage(preferences.language ?? systemLanguage);
  useLanguage.subscribe(({ t }) => void api.setPreferences({ language: t.language }));
  if (document) showDocument(document, true);
}
