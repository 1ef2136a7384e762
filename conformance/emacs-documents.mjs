// Documents of our own on which record-emacs.mjs asks Emacs for more cases.

const prose = `It's late. The kettle (an old one, "borrowed" from Zoë) won't boil! Is the fuse gone? Nobody knows, and the shop that sells them shuts at 5.30 on week-days.

  Two spaces open this line,	and a tab sits in it.   Prices rose 7% to $12.
A short line
then snake_case and CamelCase words, [brackets] and {braces}.



Привет, the naïve café said. THE END is near;
the last line has no full stop`;

const notes = `# Field notes

The first paragraph runs over
two lines. It has the usual sentences.

- The first item is long enough that filling it to eighty columns has to break the line somewhere.
- second item
  goes on here

> A quote that is also long enough to need filling when the column is eighty, as it is here.
> And then there is more.

1. One thing. Another thing.
2. Then the rest

The end.
`;

const inline = `Some **strong words**, some *light ones*, a \`bit of code\` and ~~gone for good~~ here.

See [the manual](https://example.com/manual "Title") or ![a chart](img/chart.png), then __under__ and _score_.

Plain über words end the [last](./last.md) line.
`;

const outline = `# Plan

Why we go.

## Route

North first.

\`\`\`python
# a comment
print(1)
\`\`\`

### Day one

Walk.

### Day two

Rest.

#### Evening

Eat.

## Kit

Boots.

## Money

Coins.

# Afterwards

Sleep.

`;

const lists = `Errands:

* post office
* bank
  * cash
  * card
    * new PIN
* home

Order:

1. wake
2. wash up
3. dress
4. leave

Jobs:

- [x] mow lawn
- [ ] fix gate
  - [ ] buy hinge
- [ ] paint

That is all.
`;

const table = `Stock:

| Name | In stock | Price | Origin |
|:--|:-:|--:|---|
| pear | yes | 3 | España |
| 桃 | no | 120 | 山梨県 |
| water melon |  | 45 | here |
| fig | a few | 7 | there |

Done.
`;

/** Each document, with the lines that the cursor may start on. */
export const documents = {
  prose: { text: prose, lines: /^/ },
  notes: { text: notes, lines: /^/ },
  words: { text: prose, lines: /\S/ },
  inline: { text: inline, lines: /\S/ },
  headings: { text: outline, lines: /^#+ [A-Z]/ },
  body: { text: outline, lines: /^[A-Z].*\.$/ },
  items: { text: lists, lines: /^\s*([-*]|\d\.) / },
  table: { text: table, lines: /^\| / },
};
