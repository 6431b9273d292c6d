import { Fragment, type ComponentType, type ReactElement } from 'react';
import { Card } from './card.js';
import type { Source } from './code.js';
import { RECIPE_GROUPS } from './recipe-list.js';
import { Section } from './section.js';
import { WithTimeline } from './timeline.js';

const components = import.meta.glob<ComponentType>('../recipes/*.tsx', {
  eager: true,
  import: 'default',
});
const sources = import.meta.glob<Source>('../recipes/*.tsx', {
  eager: true,
  import: 'default',
  query: '?source',
});

function Index(): ReactElement {
  return (
    <nav aria-label="Recipes, by what you are building">
      <dl className="index">
        {Object.entries(RECIPE_GROUPS).map(([group, recipes]) => (
          <div key={group}>
            <dt>{group}</dt>
            <dd className="row start">
              {Object.entries(recipes).map(([name, [title]]) => (
                <a key={name} className="chip" href={`#${name}`}>
                  {title}
                </a>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </nav>
  );
}

export function Recipes(): ReactElement {
  const recipes = Object.values(RECIPE_GROUPS).flatMap((group) => Object.entries(group));
  return (
    <Section
      id="recipes"
      title="Recipes"
      lead="What are you building? Each example runs beside its own file, in which a mock stands for your server. Use the time-travel bar to skip the waiting."
    >
      <Index />
      {recipes.map(([name, [title, note]]) => {
        const path = `../recipes/${name}.tsx`;
        const Recipe = components[path]!;
        const Frame = name === 'autosave' ? WithTimeline : Fragment;
        const aside = <a href="#recipes">All recipes</a>;
        return (
          <Card key={name} {...{ name, title, note, aside }} source={sources[path]!}>
            <Frame>
              <Recipe />
            </Frame>
          </Card>
        );
      })}
    </Section>
  );
}
