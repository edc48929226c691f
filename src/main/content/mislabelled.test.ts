import { expect, test } from 'vitest';
import { isMislabelled } from './mislabelled';

test.each([
  ['photo.jpg', 'png'],
  ['PHOTO.JPG', 'heic'],
  ['invoice.pdf', 'exe'],
  ['invoice.pdf', 'html'],
  ['report.zip', 'docx'],
  ['report.xlsx', 'docx'],
  ['backup.tar.gz', 'tar'],
  ['song.mp3', 'm4a'],
  ['.hidden.gif', 'png'],
] as const)('%s is mislabelled when it is %s', (name, type) => {
  expect(isMislabelled(name, type)).toBe(true);
});

test.each([
  ['photo.jpeg', 'jpg'],
  ['package.whl', 'zip'],
  ['photo.nef', 'tif'],
  ['letter.doc', 'cfb'],
  ['letter.doc', 'rtf'],
  ['with-password.docx', 'cfb'],
  ['module.so', 'elf'],
  ['module.so', 'macho'],
  ['film.m4v', 'mp4'],
  ['song.m4a', 'mp4'],
  ['sources.jar', 'zip'],
  ['font.ttf', 'otf'],
  ['Thumbs.db', 'cfb'],
  ['photo.png.bak', 'jpg'],
  ['png', 'jpg'],
  ['.png', 'jpg'],
] as const)('%s is not mislabelled when it is %s', (name, type) => {
  expect(isMislabelled(name, type)).toBe(false);
});
