/**
 * A browser's translator puts `<font>` elements in place of text nodes. React still holds the text nodes: it throws when
 * it removes one or inserts before one, and a change to one is not shown. So a text node is put back just as React
 * needs it, and the translator then does it again.
 */
export function survivePageTranslation() {
  const standIns = new WeakMap<Node, Element>();
  /** One `<font>` may stand for several neighbours. */
  const originals = new WeakMap<Element, Node[]>();
  const observer = new MutationObserver(note);

  function note(records: MutationRecord[]) {
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
    const newFonts = new Set<Node | null>(added.filter(({ nodeName }) => nodeName === 'FONT'));
    for (const { type, target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
      if (type === 'characterData') putBack(target);
      const font = [...addedNodes, previousSibling, nextSibling].find((node) => newFonts.has(node));
      if (!font) continue;
      for (const text of removedNodes) {
        if (text.nodeType === Node.TEXT_NODE && !text.parentNode) remember(text, font as Element);
      }
    }
  }

  function remember(text: Node, font: Element) {
    standIns.set(text, font);
    originals.set(font, [...(originals.get(font) ?? []), text]);
    observer.observe(text, { characterData: true });
  }

  function putBack(text: Node) {
    const font = standIns.get(text);
    if (font && !text.parentNode) font.replaceWith(...originals.get(font)!);
  }

  /** The child of `parent` that is `node`, or that a translator has moved it into. */
  function childFor(parent: Node, node: Node) {
    if (node.parentNode === parent) return node;
    note(observer.takeRecords());
    putBack(node);
    let child: Node | null = node;
    while (child && child.parentNode !== parent) child = child.parentNode;
    return child;
  }

  const { removeChild, insertBefore } = Node.prototype;
  Node.prototype.removeChild = function <Child extends Node>(this: Node, child: Child) {
    childFor(this, child);
    if (child.parentNode) removeChild.call(child.parentNode, child);
    return child;
  };
  Node.prototype.insertBefore = function <Child extends Node>(this: Node, child: Child, next: Node | null) {
    return insertBefore.call(this, child, next && childFor(this, next)) as Child;
  };
  observer.observe(document, { childList: true, subtree: true });
}
