'use client';

import { Children, cloneElement, Fragment, isValidElement, type ReactNode } from 'react';

/**
 * Gives each bare text an element of its own. A page translator replaces text nodes, and React would
 * then update one that is gone, and crash when it comes to remove it.
 */
export const guardText = (content: ReactNode): ReactNode =>
  Children.map(content, (child) => {
    if (typeof child === 'string' || typeof child === 'number')
      return <span style={{ display: 'contents' }}>{child}</span>;
    const isFragment = isValidElement<{ children?: ReactNode }>(child) && child.type === Fragment;
    return isFragment ? cloneElement(child, undefined, guardText(child.props.children)) : child;
  });

/**
 * Like `guardText`, for all the content of a root. A lone string is safe: React sets it on the
 * root.
 */
export const guardFallback = (content: ReactNode): ReactNode =>
  typeof content === 'object' ? guardText(content) : content;
