import { FolderInput } from 'lucide-react';
import { Volumes } from '../check-up/volumes';
import { RecipeCards } from '../library/recipes';
import { Button } from '../ui/controls/button';
import { chooseFolders } from '../library/open';
import { SidebarButton } from '../navigation/sidebar-button';

export function DropTarget({ heading: Heading }: { heading: 'h1' | 'h2' }) {
  return (
    <div className="drop-target">
      <FolderInput />
      <Heading>Drop folders here</Heading>
      <p className="muted">A scan only reads. Nothing moves until you have ticked it and reviewed it.</p>
      <Button look="primary" onPress={chooseFolders}>
        Choose folders…
      </Button>
    </div>
  );
}

/** The first screen. */
export function Welcome() {
  return (
    <div className="start">
      <SidebarButton />
      <DropTarget heading="h1" />
      <Volumes />
      <h2 className="caption">Start from a recipe</h2>
      <RecipeCards />
    </div>
  );
}
