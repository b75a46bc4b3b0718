import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fileWords } from '#shared/messages/app/files';
import { resultWords } from '#shared/messages/app/results';
import { shellWords } from '#shared/messages/app/shell';
import { caseText } from '#test/support/cases';
import { output } from '#test/support/readers';
import { expectAccessible, PATIENCE, picture, useApp } from '#test/support/screen';

const PUMP = caseText('yoke-pump');
const SPEED = 'linkage.driver.speed';

function recoveryCopies(home) {
  const folder = join(home, '.kulisa', 'recovery');
  const names = readdirSync(join(home, '.kulisa')).includes('recovery') ? readdirSync(folder) : [];
  return names.filter((name) => name.endsWith('.json')).map((name) => readFileSync(join(folder, name), 'utf8'));
}

it('recovers unsaved work after the process is killed', async () => {
  const crashed = await useApp({ text: PUMP, language: 'ru' });
  await crashed.type(SPEED, '175');
  await expect.poll(() => recoveryCopies(crashed.home).join(), PATIENCE).toContain('175 rpm');
  await crashed.kill();
  await crashed.page.getByRole('alert').first().waitFor();
  await picture(crashed.page, 'crash-1-killed');
  await crashed.close();
  expect(readFileSync(crashed.file, 'utf8')).toBe(PUMP);

  const { page, button, field, errors } = await useApp({ home: crashed.home, language: 'ru' });
  await button(fileWords.recover()).waitFor();
  await picture(page, 'crash-2-offer');
  await expectAccessible(page);
  await button(fileWords.recover()).click();
  await page.waitForSelector('[data-sheet=kinematics]');
  expect(await field(SPEED).inputValue()).toBe('175');
  await picture(page, 'crash-3-recovered');
  await button(fileWords.save()).click();
  await expect.poll(() => readFileSync(crashed.file, 'utf8'), PATIENCE).toBe(PUMP.replace('150 rpm', '175 rpm'));
  await expect.poll(() => recoveryCopies(crashed.home), PATIENCE).toEqual([]);
  expect(errors).toEqual([]);
});

it('follows a change on disk, and asks when both have changed', async () => {
  const { page, button, field, type, file, errors } = await useApp({ text: PUMP });
  await page.waitForSelector('[data-sheet]');
  writeFileSync(file, PUMP.replace('150 rpm', '160 rpm'));
  await expect.poll(() => field(SPEED).inputValue(), PATIENCE).toBe('160');

  await type(SPEED, '170');
  writeFileSync(file, PUMP.replace('150 rpm', '1800 rpm'));
  await button(fileWords.reload()).waitFor();
  expect(await field(SPEED).inputValue()).toBe('170');
  await picture(page, 'changed-on-disk');
  await expectAccessible(page);
  await button(fileWords.reload()).click();
  await expect.poll(() => field(SPEED).inputValue(), PATIENCE).toBe('1800');
  await button(shellWords.undo()).click();
  expect(await field(SPEED).inputValue()).toBe('170');
  expect(errors).toEqual([]);
});

it('asks about unsaved changes before a dropped file replaces them, and lists recent files', async () => {
  const { page, button, field, type, file, errors } = await useApp({ text: PUMP });
  await type(SPEED, '170');
  async function drop() {
    const dataTransfer = await page.evaluateHandle((text) => {
      const carried = new DataTransfer();
      carried.items.add(new File([text], 'triad.yaml'));
      return carried;
    }, caseText('triad'));
    await page.dispatchEvent('.stage', 'dragover', { dataTransfer });
    await page.waitForSelector('.drop-zone');
    await page.dispatchEvent('.stage', 'drop', { dataTransfer });
  }
  await drop();
  await picture(page, 'unsaved');
  await expectAccessible(page);
  await button(shellWords.cancel()).click();
  expect(await field(SPEED).inputValue()).toBe('170');

  await drop();
  await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(() => field(SPEED).inputValue(), PATIENCE).toBe('120');
  expect(readFileSync(file, 'utf8')).toContain('170 rpm');

  await page.keyboard.press('Alt+N');
  await page.locator('.recent', { hasText: 'project.yaml' }).click();
  await expect.poll(() => field(SPEED).inputValue(), PATIENCE).toBe('170');
  expect(errors).toEqual([]);
});

it('asks before the page is left with unsaved changes, and not once they are saved', async () => {
  const { page, type, field, say } = await useApp({ text: PUMP });
  await type(SPEED, '170');
  const reload = () => page.evaluate(() => void setTimeout(() => location.reload()));
  for (const leave of [reload, () => page.close({ runBeforeUnload: true })]) {
    const asked = page.waitForEvent('dialog');
    await leave();
    expect((await asked).type()).toBe('beforeunload');
    await (await asked).dismiss();
    expect(await field(SPEED).inputValue()).toBe('170');
  }

  await page.keyboard.press('Control+S');
  await page.getByText(say(shellWords.saved()), { exact: true }).waitFor();
  const questions = [];
  page.on('dialog', (dialog) => void (questions.push(dialog.type()), dialog.accept()));
  await page.reload();
  expect(questions).toEqual([]);
});

it('opens a file that is not YAML as text, at the line that is wrong', async () => {
  const { page, button, errors } = await useApp({ text: PUMP.replace('output: 3', 'output: 3: 4') });
  await button(resultWords.show()).click();
  await picture(page, 'malformed');
  await expectAccessible(page);
  await page.keyboard.press('End');
  for (const _ of ': 4') await page.keyboard.press('Backspace');
  await page.getByRole('alert').waitFor({ state: 'detached' });
  expect(await page.locator('.source textarea').inputValue()).toBe(PUMP);
  expect(errors).toEqual([]);
});

it('exports chosen sheets in tiles, with parts and stroked lettering, and prints', async () => {
  const { page, button, say, home, errors } = await useApp({ text: caseText('compressor') });
  await page.waitForSelector('[data-sheet]');
  await page.keyboard.press('Control+E');
  const sheets = page.getByRole('group', { name: say(fileWords.sheets()), exact: true });
  for (const sheet of await sheets.locator('label').all())
    await sheet.locator('input').setChecked((await sheet.innerText()) === 'Cam');
  for (const option of [fileWords.strokes(), fileWords.parts(), fileWords.tiles({ size: 'A3' })])
    await page.getByText(say(option)).click();
  await button(fileWords.export()).click();
  await button(fileWords.done()).click({ timeout: 120_000 });
  const files = readdirSync(home).filter((name) => /\.(pdf|dxf)$/.test(name));
  expect(files).toEqual(expect.arrayContaining(['project.pdf', 'project-cam.dxf', 'project-cam-profile.dxf']));
  expect(files).not.toContain('project-kinematics.dxf');
  expect(output('pdfinfo', join(home, 'project.pdf'))).toContain('(A3)');
  expect(readFileSync(join(home, 'project-cam.dxf'), 'utf8')).not.toContain('AcDbText\n');

  await page.keyboard.press('Control+P');
  await picture(page, 'print');
  await expectAccessible(page);
  const opened = page
    .context()
    .waitForEvent('response', {
      predicate: (response) => response.headers()['content-type'] === 'application/pdf',
      timeout: 120_000,
    });
  await button(fileWords.print()).click();
  expect((await opened).status()).toBe(200);
  expect(errors).toEqual([]);
});
