import { useId, useState, type InputHTMLAttributes, type ReactElement } from 'react';
import { CHOICES, problemWith, type Name } from './settings.js';

interface FieldProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  label: string;
  name: Name;
  value: string;
  onChange(name: Name, value: string): void;
}

/** Keeps what is being typed, good or bad, and says what is wrong with it. */
export function Field({ label, name, value, onChange, ...input }: FieldProps): ReactElement {
  const id = useId();
  const [draft, setDraft] = useState(value);
  const problem = problemWith(name, draft);
  const choices = (CHOICES as Partial<Record<Name, string[]>>)[name];
  const control = {
    id,
    name,
    value: draft,
    onChange({ target }: { target: { value: string } }): void {
      setDraft(target.value);
      onChange(name, target.value);
    },
  };

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {choices ? (
        <select {...control}>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      ) : (
        <input
          {...input}
          {...control}
          aria-invalid={!!problem}
          aria-describedby={`${id}-problem`}
        />
      )}
      <small id={`${id}-problem`} role="status" className="problem">
        {problem}
      </small>
    </div>
  );
}
