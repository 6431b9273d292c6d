export default function Page() {
  return <h1 id="three">Page three</h1>;
}
