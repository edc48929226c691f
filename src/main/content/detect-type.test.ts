import fc from 'fast-check';
import { fileTypeFromBuffer } from 'file-type';
import { describe, expect, test } from 'vitest';
import { CONTENT_TYPES } from '../../shared/content-types';
import { HEAD_SIZE } from '../disk/file-content';
import { detectType } from './detect-type';
import {
  box,
  bytes,
  frames,
  hex,
  id3Tag,
  isoMedia,
  officeFile,
  openDocument,
  SAMPLES,
  tarFile,
} from './testing/samples';
import { zipFile } from './testing/zip-file';

/** `extraReads` are the lengths of the reads that would each be a further system call. */
function sourceOf(content) {
  const extraReads: number[] = [];
  function read(offset, length) {
    if (![offset, length].every((number) => Number.isSafeInteger(number) && number >= 0)) throw new RangeError();
    if (offset + length > HEAD_SIZE) extraReads.push(length);
    return content.subarray(offset, offset + length);
  }
  return { size: content.length, read, extraReads };
}

const typeOf = (content) => detectType(sourceOf(content))?.id ?? null;
const utf16 = (text) => Buffer.from(text, 'utf16le');
const FILLER = { 'media/large.bin': Buffer.alloc(100_000, 1) };
const WORD_PARTS = { 'word/document.xml': '', '[Content_Types].xml': '' };
const LICENCE = `<!-- ${'Not an <html> page. '.repeat(200)} -->\n`;

test.each(CONTENT_TYPES.map(({ id }) => id))('detects %s', (id) => {
  expect(typeOf(SAMPLES[id])).toBe(id);
});

test('file-type reads the samples the same way', async () => {
  // It knows no markup but XML, and wants real parts in an Office file.
  const ids = CONTENT_TYPES.map(({ id }) => id).filter((id) => !/^(svg|html|iso|docx|xlsx|pptx)$/.test(id));
  const names = await Promise.all(ids.map(async (id) => (await fileTypeFromBuffer(SAMPLES[id]))?.ext));
  expect(names).toEqual(ids.map((id) => (id === 'm2ts' ? 'mts' : id)));
});

test.each([
  ['tif', 'BigTIFF', bytes('MM\0+', hex('0008'), 10)],
  ['ico', 'a cursor', bytes(hex('0000 0200 0100 20 20 00 00 0A00 0A00 30010000 16000000'), 40)],
  ['psd', 'a large document', bytes('8BPS', hex('0002'), 20)],
  ['jxl', 'a bare codestream', hex('FF0A FA7F 0190 0806')],
  ['avif', 'a generic major brand', isoMedia('mif1', 'mif1avif')],
  ['heic', 'a generic major brand', isoMedia('mif1', 'mif1heic')],
  ['mp4', "a camera's own brand", isoMedia('XAVC', 'mp42')],
  ['mp4', 'a first box whose size spells an icon', bytes(hex('00000100'), 'ftypisom', 244)],
  ['m4a', 'an audiobook', isoMedia('M4B ')],
  ['3gp', '3GPP2', isoMedia('3g2a')],
  ['mov', 'no ftyp box', bytes(box('wide', ''), box('mdat', 'data'))],
  ['webm', 'a long size field', bytes(hex('1A45DFA3 88 4282 4004'), 'webm')],
  ['m2ts', 'time stamps', bytes(...Array(3).fill(bytes(4, hex('47 40 00 10'), 184)))],
  ['mp3', 'a long ID3 tag', bytes(id3Tag(9000), SAMPLES.mp3)],
  ['mp3', 'zeros first', bytes(300, SAMPLES.mp3)],
  ['mp3', 'MPEG-2.5', frames('FF E3 20 C4', 104)],
  ['mp3', 'layer II with padding', frames('FF FD 92 00', 523)],
  ['flac', 'two ID3 tags', bytes(id3Tag(20), id3Tag(900), SAMPLES.flac)],
  ['aac', 'an ID3 tag', bytes(id3Tag(20), SAMPLES.aac)],
  ['wav', 'RF64', bytes('RF64', hex('FFFFFFFF'), 'WAVEds64', 32)],
  ['pdf', 'blank lines first', bytes('\r\n\r\n%PDF-1.4\n')],
  ['ps', 'a binary EPS header', bytes(hex('C5D0D3C6'), 26)],
  ['tar', 'no ustar', tarFile('notes.txt', '')],
  ['tar', 'a first name that spells a signature', tarFile('%PDF-notes', 'ustar  \0')],
  ['bz2', 'nothing in it', bytes('BZh9', hex('177245385090'), 4)],
  ['zst', 'a skippable frame', bytes(hex('5E2A4D18 00040000'), 1024, SAMPLES.zst)],
  ['lz4', 'a skippable frame', bytes(hex('502A4D18 04000000'), 4, SAMPLES.lz4)],
  ['rar', 'version 5', bytes('Rar!', hex('1A07 0100'), 8)],
  ['iso', 'a boot sector', bytes(hex('33ED90'), 507, hex('55AA'), SAMPLES.iso.subarray(512))],
  ['iso', 'UDF alone', bytes(32_769, 'BEA01\x01', 2041)],
  ['exe', 'blank DOS fields', bytes('MZ', 58, hex('00040000'), 960, 'PE', 22)],
  ['macho', 'CAFEBABE and two architectures', bytes(hex('CAFEBABE 00000002'), 40)],
  ['class', 'preview features', bytes(hex('CAFEBABE FFFF 0041'), 16)],
  ['ttf', 'a collection', bytes('ttcf', hex('0002 0000 00000002'), 8)],
  ['pcap', 'pcapng', bytes(hex('0A0D0D0A 1C000000 4D3C2B1A'), 16)],
  ['dcm', 'a TIFF preamble', bytes(SAMPLES.tif, SAMPLES.dcm.subarray(SAMPLES.tif.length))],

  ['zip', 'no entries', zipFile({})],
  ['zip', 'a folder named word', zipFile({ 'word/document.xml': '' })],
  ['zip', 'an unpacked document in a folder', zipFile({ 'a/[Content_Types].xml': '', 'a/word/document.xml': '' })],
  ['zip', 'a stored document', zipFile({ 'report.docx': SAMPLES.docx })],
  ['zip', 'an Android library', zipFile({ 'AndroidManifest.xml': '', 'classes.jar': '' })],
  ['zip', 'another media type', openDocument('graphics')],
  ['docx', 'its parts last', zipFile({ ...FILLER, ...WORD_PARTS })],
  ['docx', 'zip64', zipFile({ ...FILLER, ...WORD_PARTS }, { zip64: true })],
  ['docx', 'the longest comment', zipFile({ ...FILLER, ...WORD_PARTS }, { comment: 'x'.repeat(0xffff) })],
  ['docx', 'its end cut off', zipFile({ ...WORD_PARTS, ...FILLER }).subarray(0, 5000)],
  ['xlsx', 'a binary workbook', officeFile('xl/workbook.bin', { deflate: true })],
  ['odt', 'a template', openDocument('text-template')],
  [
    'epub',
    'its media type last and packed',
    zipFile({ ...FILLER, mimetype: 'application/epub+zip' }, { deflate: true }),
  ],
  ['jar', 'its manifest last', zipFile({ ...FILLER, 'META-INF/MANIFEST.MF': '' })],

  ['xml', 'a UTF-8 BOM', bytes(hex('EFBBBF'), SAMPLES.xml)],
  ['xml', 'UTF-16', utf16('\ufeff<?xml version="1.0"?><a/>')],
  ['xml', 'big-endian UTF-16 and no BOM', utf16('<?xml version="1.0"?><a/>').swap16()],
  ['xml', 'a picture inside', bytes('<?xml version="1.0"?><page><svg/></page>')],
  ['xml', 'only a style sheet', bytes('<?xml-stylesheet href="a.xsl"?><a/>')],
  ['xml', 'only a doctype', bytes('<!DOCTYPE plist><plist/>')],
  ['svg', 'a long prologue', bytes('<?xml version="1.0"?>\n<?xml-stylesheet href="a"?>', LICENCE, SAMPLES.svg)],
  ['svg', 'a doctype', bytes('<!DOCTYPE svg [<!ENTITY a "b">]>', SAMPLES.svg)],
  ['svg', 'a prefix, in UTF-16', utf16('\ufeff<s:svg xmlns:s="http://www.w3.org/2000/svg"/>')],
  ['svg', 'its tag across the first read', bytes(`<!--${' '.repeat(503)}-->`, SAMPLES.svg)],
  ['html', 'no doctype', bytes('\n\n', LICENCE, '<HTML lang="en">')],
  ['html', 'an XML declaration', bytes('<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml">')],
])('detects %s with %s', (id, _, content) => {
  expect(typeOf(content)).toBe(id);
});

describe('is not fooled by', () => {
  const words = ['MZ', 'BM', 'ID3', 'GIF89a', 'OTTO', 'true', 'OggS', 'fLaC', 'BZh9', 'PAR1', 'icns', 'MThd', 'wOFF'];

  test.each([...words, 'The free', 'The ftyp', 'RIFF of WAVE', '%!TEX', '<?php', '<div>', '<svgish>', '<!-- a -->'])(
    'text that starts with %s',
    (start) => {
      expect(typeOf(bytes(start, ' is how this line starts.\n'.repeat(40)))).toBeNull();
      expect(typeOf(bytes(start))).toBeNull();
    },
  );

  test.each([
    ['nothing', bytes()],
    ['zeros', bytes(40_000)],
    ['UTF-16 text', utf16(`\ufeff${'Hello. '.repeat(200)}`)],
    ['mustard at the place of the tar signature', bytes(' '.repeat(256), 'mustard', ' '.repeat(300))],
    ['a wrong tar checksum', bytes('x', tarFile('notes.txt', '').subarray(1))],
    ['a column of G', bytes('G'.repeat(600))],
    ['a sync word that leads to no frame', bytes(hex('FFFB9000'), Buffer.alloc(900, 7))],
    ['a TGA image, which starts like a cursor', bytes(hex('00 00 02'), 9, hex('1000 1000 2008'), 64)],
    ['an Access database, which starts like a font', bytes(hex('00010000'), 'Standard Jet DB', 20)],
    ['a static library', bytes('!<arch>\n/               0', 40)],
  ])('%s', (_, content) => {
    expect(typeOf(content)).toBeNull();
  });
});

test.each([
  [SAMPLES.tar, 'ustar'],
  [SAMPLES.iso, 'CD001'],
  [SAMPLES.heic, 'ftypheic'],
  [bytes(hex('EFBBBF'), LICENCE, SAMPLES.svg), '<svg'],
  [utf16('\ufeff<?xml version="1.0"?>'), '<\0?\0x\0m\0l\0'],
])('says where the signature is (%#)', (content, signature) => {
  const { offset, length } = detectType(sourceOf(content))!;
  expect(content.toString('latin1', offset, offset + length)).toBe(signature);
});

test.each([
  ['text', bytes('Hello.\n'.repeat(10_000)), 0],
  ['a PNG', bytes(SAMPLES.png, 70_000), 0],
  ['a program', bytes(SAMPLES.exe, 70_000), 0],
  ['a web page', bytes(SAMPLES.html, LICENCE), 0],
  ['an EPUB', bytes(SAMPLES.epub, 70_000), 0],
  ['a docx', zipFile({ ...FILLER, ...WORD_PARTS }), 1],
  ['unknown binary data', bytes(70_000), 1],
])('reads little of %s', (_, content, extraReads) => {
  const source = sourceOf(content);
  detectType(source);
  expect(source.extraReads).toHaveLength(extraReads);
});

test('survives truncated, damaged and random bytes, and bounds what it reads', () => {
  const containers = [zipFile(WORD_PARTS, { zip64: true }), zipFile({ a: '', mimetype: 'x' }, { deflate: true })];
  const sample = fc.oneof(fc.constantFrom(...Object.values(SAMPLES)), fc.constantFrom(...containers));
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0xff, 0x80, 1), fc.integer({ min: 1, max: 8 })));
  const property = fc.property(sample, damage, fc.option(fc.nat()), fc.uint8Array(), (start, edits, cut, tail) => {
    const content = bytes(cut === null ? start : start.subarray(0, cut % start.length), Buffer.from(tail));
    for (const [at, byte, count] of edits)
      content
        .subarray(at % (content.length || 1))
        .subarray(0, count)
        .fill(byte);
    const source = sourceOf(content);
    const found = detectType(source);
    expect(found ? found.offset + found.length : 0).toBeLessThanOrEqual(content.length);
    expect(Math.max(...source.extraReads)).toBeLessThanOrEqual(4 * 1024 * 1024);
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});
