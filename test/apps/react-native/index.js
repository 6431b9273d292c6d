import { AppRegistry, Text } from 'react-native';
// The test writes the guide's example to this file.
import { App } from './guide';
import { useEveryHook } from './hooks';

const Screen = () => <Text>{JSON.stringify(useEveryHook())}</Text>;

AppRegistry.registerComponent('app', () => () => (
  <App>
    <Screen />
  </App>
));
