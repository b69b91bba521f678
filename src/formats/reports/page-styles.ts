/** For a page or a shadow root that holds nothing but a report. It has to read as well from a black printer. */
export const REPORT_STYLES = `
@page {
  size: A4;
  margin: 12mm 12mm 14mm 18mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt Arial, sans-serif; }
}
body { margin: 0; }
.report {
  max-width: 180mm;
  margin: 0 auto;
  color: #000;
  background: #fff;
  font: 8.5pt/1.16 Arial, "Liberation Sans", Helvetica, sans-serif;
  font-variant-numeric: tabular-nums;
}
@media screen {
  .report { width: 180mm; padding: 8mm 10mm; }
  .heading ~ .heading { margin-top: 14mm; }
  th { position: sticky; top: 0; background: #fff; }
  th.title { position: static; }
}
.heading { padding-bottom: 1mm; border-bottom: 1pt solid; }
.heading ~ .heading { break-before: page; }
.credits { display: flex; gap: 6mm; margin-bottom: 1mm; }
.credits > :last-child { flex: none; margin-left: auto; }
h1 { margin: 0 0 1mm; font-size: 13pt; }
p { margin: 0; }
h1, p, th, .text { white-space: pre-wrap; overflow-wrap: anywhere; }
sub { font-size: 75%; line-height: 0; }
.note { margin-top: 1mm; font-size: 7.5pt; break-before: avoid; }
table { width: 100%; border-spacing: 0; table-layout: fixed; }
tr, table:not(:has(tr:nth-child(13))) { break-inside: avoid; }
th, td { padding: 0.25mm 1mm; text-align: right; vertical-align: top; }
th { border-bottom: 0.75pt solid; vertical-align: bottom; }
td { border-bottom: 0.25pt solid #bbb; }
th.title { padding: 2.5mm 0 0; border: 0; font-size: 9.5pt; }
th.title, .text { text-align: left; }
.strong { font-weight: bold; }
svg { display: block; width: 100%; margin-top: 1mm; break-inside: avoid; }
`;
