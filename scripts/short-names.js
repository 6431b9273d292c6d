// An app's minifier cannot shorten the names of properties, since it does not know who reads them.
// The build does that for the ones below, so that the source can keep names that say what they hold.
import ts from 'typescript';

/**
 * Properties that only the packages' own code reads. None may be public, stored or the host's.
 * The first 52 get one letter, and the next 52 two.
 */
export const INTERNAL_NAMES = `
  alarm attach beat catchUp changesIn connect connection dateError detach draw dropFollowers
  dropHold element emit emitChange emitCompletion engine extension fields fired given hasEnded
  hasOnTick heap instance intent invalidProps isCorrected isDue isEndPending isLocal
  isOrderGuessed isRestored isRestoring isSlow isTrusted isWords lacksId listen loggedError missed
  noteMilestone notified notify observer onCommit options outlasts preview publish release
  renderRate repaint rerender sample setHold setOptions shownFor snapshot stopFollowing stopWaking
  surveyedAt takeCompletions times touch travel unlisten unwatch urgentMs wakeAt wakeRate watchers
  wouldHold

  adapt completion entry glide hasRisen isForcedColors isOn isReducedMotion lacksColorMix lengthAt
  linkCountdown motion onResize plainTrackColor rateFor setAttached shown unlink words writing
`.match(/\w+/g);

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const SHORT_NAMES = new Map(
  INTERNAL_NAMES.map((name, index) => [
    name,
    LETTERS[index] ?? `_${LETTERS[index % LETTERS.length]}`,
  ]),
);

const { factory } = ts;

const shorten = ({ text }) => factory.createIdentifier(SHORT_NAMES.get(text));
const isInternal = (node) => !!node && ts.isIdentifier(node) && SHORT_NAMES.has(node.text);

/** A named group of a pattern becomes a property too. */
const hasInternalGroup = (node) =>
  (ts.isRegularExpressionLiteral(node) ||
    ts.isStringLiteral(node) ||
    ts.isTemplateLiteralToken(node)) &&
  [...node.text.matchAll(/\(\?<(\w+)>/g)].some(([, name]) => SHORT_NAMES.has(name));

function namesProperty(node) {
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  const hasMembers =
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isClassElement(parent);
  return hasMembers && parent.name === node;
}

/** A transformer for the compiler. Variables keep their names. */
export const shortenNames = (context) => (file) => {
  function visit(node) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return node;
    if (
      (ts.isStringLiteral(node) && SHORT_NAMES.has(node.text)) ||
      hasInternalGroup(node) ||
      (ts.isJsxAttribute(node) && isInternal(node.name))
    )
      throw new Error(
        `${file.fileName}: ${node.getText()} cannot be shortened. Take it out of INTERNAL_NAMES.`,
      );

    if (ts.isShorthandPropertyAssignment(node) && isInternal(node.name))
      return factory.createPropertyAssignment(shorten(node.name), node.name);
    if (
      ts.isBindingElement(node) &&
      ts.isObjectBindingPattern(node.parent) &&
      !node.propertyName &&
      !node.dotDotDotToken &&
      isInternal(node.name)
    )
      return factory.updateBindingElement(
        node,
        undefined,
        shorten(node.name),
        node.name,
        ts.visitNode(node.initializer, visit),
      );
    if (isInternal(node) && namesProperty(node)) return shorten(node);
    return ts.visitEachChild(node, visit, context);
  }
  return visit(file);
};
