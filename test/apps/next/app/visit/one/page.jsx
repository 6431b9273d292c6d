export default function Page() {
  return <h1 id="one">Page one</h1>;
}
